/** Adapters for deprecated API, and the records of older checkpoints. */
@NonNullByDefault
package org.forebay.sddp.compat;

import org.eclipse.jdt.annotation.NonNullByDefault;
