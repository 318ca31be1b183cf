/** Receiver logs, recognised by content and streamed as samples. docs/formats.md describes each. */
package io.cornu.harness.logs.format;
