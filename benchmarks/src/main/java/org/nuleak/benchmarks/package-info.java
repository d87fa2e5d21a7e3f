/** JMH benchmarks. */
@NullMarked
package org.nuleak.benchmarks;

import org.jspecify.annotations.NullMarked;
