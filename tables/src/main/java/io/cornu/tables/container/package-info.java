/** Bytes out of the files that firmware builds make, and into them. */
package io.cornu.tables.container;
