/** Exact values, and how far a table is from them. */
package io.cornu.tables.exact;
