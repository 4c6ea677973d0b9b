/** Internal: text to normalised words. */
package org.mongoliansearch.lucene.text;
