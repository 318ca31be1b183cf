/** A program that shows whether a VM gives the core's exact bits. It ships in a jar of its own. */
package io.cornu.conformance;
