package org.kigumi.cli;

import java.io.PrintWriter;

/** Results go to standard output; progress and messages to standard error. */
record Console(PrintWriter out, PrintWriter err) {
  void print(String result) {
    out.print(result);
    out.flush();
  }

  void tell(String message) {
    err.println(message);
    err.flush();
  }
}
