/** Short example programs. */
module org.nuleak.examples {
  requires org.nuleak.simulation;
}
