package org.nuleak.cli.paper;

import java.util.List;

/** The runs of the report, in the order of their list. */
record Results(List<Result> all) {
  Result get(String name) {
    return all.stream().filter(result -> result.name().equals(name)).findAny().orElseThrow();
  }

  boolean has(String name) {
    return all.stream().anyMatch(result -> result.name().equals(name));
  }
}
