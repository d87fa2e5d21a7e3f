package org.nuleak.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** How a command line ended, and what it printed. */
record Outcome(int status, String out, String err) {
  static Outcome of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Outcome(status, out.toString(), err.toString());
  }
}
