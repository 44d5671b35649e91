/**
 * Convection with stiff reactions in one dimension: grids, fluxes and limiters that make a problem.
 */
package patankar.transport;
