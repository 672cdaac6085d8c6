/**
 * What training and simulation found, as typed values. Decisions are made from these, and never
 * from the sentences in a summary.
 */
@NonNullByDefault
package org.forebay.store.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
