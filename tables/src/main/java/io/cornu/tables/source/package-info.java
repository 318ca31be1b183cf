/** Arrays out of C and Java source, without compiling it. */
package io.cornu.tables.source;
