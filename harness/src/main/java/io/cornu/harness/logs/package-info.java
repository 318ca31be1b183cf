/** Receivers' logs: their formats, their files and folders, and the order of time. */
package io.cornu.harness.logs;
