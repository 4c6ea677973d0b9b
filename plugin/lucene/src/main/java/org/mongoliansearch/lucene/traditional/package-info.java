/** The traditional script, as in {@code analyzer/scripts/traditional}. Not part of the library's interface. */
package org.mongoliansearch.lucene.traditional;
