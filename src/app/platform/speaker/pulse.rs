//! Linux: PulseAudio, or PipeWire in its place.

use std::os::unix::net::UnixStream;

use bevy::tasks::block_on;
use pulseaudio::protocol::stream::{BufferAttr, StreamFlags};
use pulseaudio::protocol::{ChannelMap, DEFAULT_SINK, PlaybackStreamParams, SampleFormat, SampleSpec};
use pulseaudio::{AsPlaybackSource, Client, cookie_path_from_env, socket_path_from_env};

use super::{RATE, Speaker};

/// Short enough for a sound to go with its key, and long enough not to run dry on a busy machine.
const BUFFER_MILLISECONDS: u32 = 70;
const COOKIE_BYTES: usize = 256;
const SAMPLE_BYTES: usize = size_of::<f32>();

/// It keeps its connection from one sound to the next, and makes a new one after a failure.
pub fn player() -> impl FnMut(&Speaker) -> Option<()> {
    let mut kept = None;
    move |speaker| {
        let client = kept.take().or_else(connect)?;
        block_on(play(&client, speaker.clone()))?;
        kept = Some(client);
        Some(())
    }
}

/// A server wants a cookie of full length even where it admits the user without one, as PipeWire does.
fn connect() -> Option<Client> {
    let socket = UnixStream::connect(socket_path_from_env()?).ok()?;
    let cookie = cookie_path_from_env().and_then(|path| std::fs::read(path).ok());
    Client::new_unix(c"Gridrover", socket, cookie.or(Some(vec![0; COOKIE_BYTES]))).ok()
}

async fn play(client: &Client, speaker: Speaker) -> Option<()> {
    let parameters = PlaybackStreamParams {
        sample_spec: SampleSpec { format: SampleFormat::Float32Le, channels: 1, sample_rate: RATE },
        channel_map: ChannelMap::mono(),
        sink_name: Some(DEFAULT_SINK.to_owned()),
        buffer_attr: BufferAttr {
            target_length: RATE * BUFFER_MILLISECONDS / 1000 * SAMPLE_BYTES as u32,
            ..BufferAttr::default()
        },
        flags: StreamFlags { adjust_latency: true, ..StreamFlags::default() },
        ..PlaybackStreamParams::default()
    };
    let mut samples = Vec::new();
    let source = move |bytes: &mut [u8]| {
        samples.resize(bytes.len() / SAMPLE_BYTES, 0.0);
        let goes_on = speaker.pull(&mut samples, RATE);
        bytes.as_chunks_mut().0.iter_mut().zip(&samples).for_each(|(bytes, sample)| *bytes = sample.to_le_bytes());
        if goes_on { samples.len() * SAMPLE_BYTES } else { 0 }
    };
    let stream = client.create_playback_stream(parameters, source.as_playback_source()).await.ok()?;
    stream.source_eof().await.ok()?;
    stream.delete().await.ok()
}
