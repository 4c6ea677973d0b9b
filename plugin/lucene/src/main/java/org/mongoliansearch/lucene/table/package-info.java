/** Internal: the sections of a model file, and the tables of words that they fill. */
package org.mongoliansearch.lucene.table;
