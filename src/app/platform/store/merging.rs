//! Three-way merges of two windows' changes.

/// The side that differs from `base`, or `None` if both do and they disagree.
pub fn merged_value<T: Clone + PartialEq>(base: &T, ours: &T, theirs: &T) -> Option<T> {
    if ours == base { Some(theirs.clone()) } else { (theirs == base || theirs == ours).then(|| ours.clone()) }
}

/// As [`merged_value`], but item by item. Items that either side has appended are all kept.
pub fn merged_list<T: Clone + PartialEq>(base: &Vec<T>, ours: &Vec<T>, theirs: &Vec<T>) -> Option<Vec<T>> {
    merged_value(base, ours, theirs).or_else(|| {
        let (ours, our_additions) = ours.split_at_checked(base.len())?;
        let (theirs, their_additions) = theirs.split_at_checked(base.len())?;
        let common = (0..base.len()).map(|at| merged_value(&base[at], &ours[at], &theirs[at]));
        common.chain(their_additions.iter().chain(our_additions).cloned().map(Some)).collect()
    })
}
