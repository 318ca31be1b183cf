/** What commands share: streams, statuses and common options. */
package io.cornu.harness.cli.common;
