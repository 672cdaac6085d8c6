/**
 * An immutable copy of a case, with every default and change worked out. Its arrays are shared
 * between threads and must not be changed. Only Forebay creates these records, and may add
 * components.
 */
@NonNullByDefault
package org.forebay.core.snapshot;

import org.eclipse.jdt.annotation.NonNullByDefault;
