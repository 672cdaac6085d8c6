/** Variants, saved runs, their tables and their differences. */
@NonNullByDefault
package org.forebay.tests.whatif;

import org.eclipse.jdt.annotation.NonNullByDefault;
