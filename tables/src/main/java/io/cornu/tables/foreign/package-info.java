/** Other people's tables: judging them, and naming the cause of a fault. */
package io.cornu.tables.foreign;
