/** Writes results as text, CSV or JSON, and files whole or not at all. Users' text stays text. */
package io.cornu.harness.io.output;
