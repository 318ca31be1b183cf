/** The commands that ask the model: predict, sweep, map, explain and modes. */
package io.cornu.harness.cli.predict;
