package patankar.transport;

/**
 * The state of an ideal gas at one point.
 *
 * @param density ρ, positive
 * @param velocity u
 * @param pressure p, positive; the temperature is p / ρ
 * @param unburnt the share of the mass that has yet to react, from 0 to 1
 */
public record Gas(double density, double velocity, double pressure, double unburnt) {
  /** Checks that the state is physical. */
  public Gas {
    boolean finite = Double.isFinite(density + velocity + pressure);
    if (!(finite && density > 0 && pressure > 0 && unburnt >= 0 && unburnt <= 1)) {
      throw new IllegalArgumentException(
          "Got ρ = %s, u = %s, p = %s and an unburnt share of %s, but all must be finite, ρ and p"
                  .formatted(density, velocity, pressure, unburnt)
              + " positive, and the share within [0, 1]. For vacuum use a small ρ and p.");
    }
  }
}
