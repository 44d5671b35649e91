/** Plots, tables and formulas, as values that need no kernel, display or network. */
package patankar.view;
