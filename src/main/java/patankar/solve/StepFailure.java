package patankar.solve;

/** Why a run cannot go on. {@link Solver} adds the solution so far. */
final class StepFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  StepFailure(String message) {
    super(message);
  }

  StepFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** Jupyter's stop button only sets a flag, which every long loop has to poll. */
  static void stopIfInterrupted() {
    if (Thread.interrupted()) {
      throw new StepFailure("The run was interrupted.", new InterruptedException());
    }
  }
}
