/** Schemes as data: lists of stages, a builder for them, and one small file for each family. */
package patankar.scheme;
