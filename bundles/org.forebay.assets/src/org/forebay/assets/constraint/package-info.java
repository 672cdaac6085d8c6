/** Limits that a user writes over the variables of other elements. */
@NonNullByDefault
package org.forebay.assets.constraint;

import org.eclipse.jdt.annotation.NonNullByDefault;
