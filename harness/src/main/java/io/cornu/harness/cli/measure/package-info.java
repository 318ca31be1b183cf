/** The commands that measure the core against the reference: validate, bench and figures. */
package io.cornu.harness.cli.measure;
