/**
 * Reads text as people save it: any common encoding, separator, decimal mark or spelling of a time.
 */
package io.cornu.harness.input;
