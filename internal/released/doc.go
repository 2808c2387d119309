// Package released holds what a release has given its users, in testdata, and
// the tests that every later version still honours it. Add to those files;
// never change or remove what is in them.
package released
