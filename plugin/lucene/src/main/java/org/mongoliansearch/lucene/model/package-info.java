/** Internal: finds a model by its version, and puts it together by its format. */
package org.mongoliansearch.lucene.model;
