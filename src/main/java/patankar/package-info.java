/** {@link patankar.Notebook} holds the verbs that a reader types. */
package patankar;
