package org.mongoliansearch.lucene.text;

import java.io.IOException;
import java.io.Reader;

/** Cuts a stream into normalised words. For one thread. */
public interface WordScanner {
  void reset(Reader reader);

  boolean next() throws IOException;

  /** The current word, at the start of a buffer that {@link #next} overwrites. */
  char[] word();

  int length();

  int start();

  int end();

  Casing casing();

  /** How much of the stream has been read. */
  int offset();
}
