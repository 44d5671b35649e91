/** The one stepper, its subtraction-free elimination, step control, and solutions. */
package patankar.solve;
