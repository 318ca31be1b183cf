/** The one way that text and CSV are read: any common encoding, separator or decimal mark. */
package io.cornu.tables.text;
