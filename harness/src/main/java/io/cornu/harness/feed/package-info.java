/**
 * Brings logs to a replay: from files, folders and zips, from pipes, and from files that are still
 * growing.
 */
package io.cornu.harness.feed;
