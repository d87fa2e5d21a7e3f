/** The models, tables and figures of Galeazzi, Kastaun, Rezzolla and Font (2013), beside ours. */
@NullMarked
package org.nuleak.cli.paper;

import org.jspecify.annotations.NullMarked;
