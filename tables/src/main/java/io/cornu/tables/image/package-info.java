/**
 * Cornu's own table images: generating, layout, encodings, checking, comparing, and test vectors.
 */
package io.cornu.tables.image;
