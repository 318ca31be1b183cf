/** Named inputs, times, rows, files and charts. It knows nothing of radio. */
package io.cornu.harness.io;
