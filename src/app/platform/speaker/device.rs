//! Windows and macOS: the default output device.

use std::sync::mpsc;

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};

use super::Speaker;

pub fn play(speaker: &Speaker) -> Option<()> {
    let device = cpal::default_host().default_output_device()?;
    let config = device.default_output_config().ok()?.config();
    let (rate, channels) = (config.sample_rate, usize::from(config.channels));
    let (ended, outcome) = mpsc::sync_channel(1);
    let (speaker, failed) = (speaker.clone(), ended.clone());
    let mut samples = Vec::new();
    let fill = move |frames: &mut [f32], _: &cpal::OutputCallbackInfo| {
        samples.resize(frames.len() / channels, 0.0);
        if !speaker.pull(&mut samples, rate) {
            _ = ended.try_send(Some(()));
        }
        frames.chunks_mut(channels).zip(&samples).for_each(|(frame, &sample)| frame.fill(sample));
    };
    let fail = move |error| {
        if !matches!(error, cpal::StreamError::BufferUnderrun) {
            _ = failed.try_send(None);
        }
    };
    let stream = device.build_output_stream(&config, fill, fail, None).ok()?;
    stream.play().ok()?;
    outcome.recv().ok()?
}
