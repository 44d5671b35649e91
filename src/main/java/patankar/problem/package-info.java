/** Production-destruction systems, a catalogue of them, and the linear algebra of linear ones. */
package patankar.problem;
