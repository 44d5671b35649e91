package patankar.transport;

import patankar.transport.internal.GridModel;

/** A model that takes its geometry from a grid. */
interface OnGrid extends GridModel {
  Grid grid();

  @Override
  default double[] centres() {
    return grid().centres();
  }

  @Override
  default double[] ends() {
    return new double[] {grid().left(), grid().right()};
  }
}
