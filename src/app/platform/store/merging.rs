//! Putting together what two windows have made of one value.

/// The value of whichever has changed it. There is none if both have, in different ways.
pub fn merged_value<T: Clone + PartialEq>(base: &T, ours: &T, theirs: &T) -> Option<T> {
    if ours == base { Some(theirs.clone()) } else { (theirs == base || theirs == ours).then(|| ours.clone()) }
}

/// As [`merged_value`], but each may also have changed other items than the other, and added some at the end.
pub fn merged_list<T: Clone + PartialEq>(base: &Vec<T>, ours: &Vec<T>, theirs: &Vec<T>) -> Option<Vec<T>> {
    merged_value(base, ours, theirs).or_else(|| {
        let (ours, our_additions) = ours.split_at_checked(base.len())?;
        let (theirs, their_additions) = theirs.split_at_checked(base.len())?;
        let common = (0..base.len()).map(|at| merged_value(&base[at], &ours[at], &theirs[at]));
        common.chain(their_additions.iter().chain(our_additions).cloned().map(Some)).collect()
    })
}
