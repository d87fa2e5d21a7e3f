/** What a run measures, each with its own series, summary, report and checkpoint. */
@NullMarked
package org.nuleak.simulation.internal.observer;

import org.jspecify.annotations.NullMarked;
