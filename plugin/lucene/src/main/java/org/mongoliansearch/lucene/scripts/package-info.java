/** Internal: from a word in Latin letters, or without its own vowels, to the Cyrillic words that it may stand for. */
package org.mongoliansearch.lucene.scripts;
