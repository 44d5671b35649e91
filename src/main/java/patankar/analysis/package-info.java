/** Stability functions, measured Jacobians, step limits and convergence, for any scheme. */
package patankar.analysis;
