/** Internal: a normalised word to its term. */
package org.mongoliansearch.lucene.morphology;
