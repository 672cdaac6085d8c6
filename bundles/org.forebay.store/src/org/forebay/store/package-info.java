/**
 * What a run saves and reads back: policy files, checkpoints and the results folder, in the current
 * format and in every earlier one.
 */
@NonNullByDefault
package org.forebay.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
