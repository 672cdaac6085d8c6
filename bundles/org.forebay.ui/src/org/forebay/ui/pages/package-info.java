/** The pages that edit a case. */
@NonNullByDefault
package org.forebay.ui.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
