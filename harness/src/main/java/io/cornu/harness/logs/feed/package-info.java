/** Reads files, folders, zips, pipes and growing files, and brings their rows to the sequencer. */
package io.cornu.harness.logs.feed;
