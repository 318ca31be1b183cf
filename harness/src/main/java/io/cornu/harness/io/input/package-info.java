/** Named inputs from options or rows, and times in any common spelling. */
package io.cornu.harness.io.input;
